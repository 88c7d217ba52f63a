export const DEMO_COURSE_ID = "demo";
export const DEMO_ITEM_PREFIX = "demo-";
