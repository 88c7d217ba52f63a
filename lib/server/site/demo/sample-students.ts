type Sample = readonly [name: string, work: string, daysLate?: number];

/**
 * Invented people. Their work is a group of letters for each problem of `SAMPLE_ANSWERS`, in its
 * order: a letter for each attempt, or a dash for none. Only Homework 2 is past its deadline, and
 * the days late are those of the last attempts at it.
 */
export const SAMPLE_STUDENTS: readonly Sample[] = [
  ["Ada Okafor", "A A A A A"],
  ["Ben Whitaker", "sA sA sA sA s"],
  ["Camila Reyes", "B A B B B"],
  ["Daniel Kovács", "uvA tA su - -", 1],
  ["Elif Demir", "A sA A A -"],
  ["Farid Haddad", "t s v - -"],
  ["Grace Lindqvist", "B A uB tA A"],
  ["Hiro Tanaka", "vB A A - -", 2],
  ["Isla Mackenzie", "A utA tA A u"],
  ["Jamal Carter", "- - - - -"],
  ["Katya Morozova", "A A B B -"],
  ["Luca Bianchi", "suvB ts vsuA st t"],
  ["Maya Goldberg", "B A A A B"],
  ["Noah Fischer", "u sA - - -", 1],
  ["Olivia Park", "A A tB A -"],
  ["Pedro Almeida", "tB u v s s"],
  ["Quinn Sullivan", "A - - - -"],
  ["Rania Mansour", "B A A sB A"],
  ["Samir Patel", "vA sA uA - -"],
  ["Tessa de Vries", "A A B A -"],
  ["Uma Krishnan", "B tA A A u"],
  ["Victor Dubois", "sv A sA - -", 1],
  ["Wen Zhao", "A A A B -"],
  ["Yara Nasser", "- sA u - -"],
];
