declare module "heic-decode" {
  interface Size {
    width: number;
    height: number;
  }
  const heic: {
    all(input: {
      buffer: Uint8Array;
    }): Promise<(Size & { decode(): Promise<Size & { data: Uint8ClampedArray }> })[]>;
  };
  export default heic;
}
