type Sample = readonly [name: string, work: string, daysLate?: number];

/**
 * Invented people. Their work is a group of letters for each problem of `SAMPLE_ANSWERS`, in its
 * order: a letter for each attempt, or a dash for none. Only Homework 2 is past its deadline, and
 * the days late are those of the last attempts at it.
 */
export const SAMPLE_STUDENTS: readonly Sample[] = [
  ["Ada Okafor", "A A A A A A A A A A"],
  ["Ben Whitaker", "sA sA sA sA s sA s - A A"],
  ["Camila Reyes", "B A B B B A A A A A"],
  ["Daniel Kovács", "uvA tA su - - - - - s s", 1],
  ["Elif Demir", "A sA A A - A A - A A"],
  ["Farid Haddad", "t s v - - s - - s A"],
  ["Grace Lindqvist", "B A uB tA A A A s A A"],
  ["Hiro Tanaka", "vB A A - - - - - A A", 2],
  ["Isla Mackenzie", "A utA tA A u A sA - A A"],
  ["Jamal Carter", "- - - - - - - - - -"],
  ["Katya Morozova", "A A B B - A A A A A"],
  ["Luca Bianchi", "suvB ts vsuA st t s s - sA s"],
  ["Maya Goldberg", "B A A A B A A sA A A"],
  ["Noah Fischer", "u sA - - - - - - - -", 1],
  ["Olivia Park", "A A tB A - A - - A A"],
  ["Pedro Almeida", "tB u v s s s - - s sA"],
  ["Quinn Sullivan", "A - - - - - - - - -"],
  ["Rania Mansour", "B A A sB A A A A A A"],
  ["Samir Patel", "vA sA uA - - - - - A A"],
  ["Tessa de Vries", "A A B A - A A - A A"],
  ["Uma Krishnan", "B tA A A u A A s A A"],
  ["Victor Dubois", "sv A sA - - - - - A s", 1],
  ["Wen Zhao", "A A A B - A A A A A"],
  ["Yara Nasser", "- sA u - - - - - - -"],
];
