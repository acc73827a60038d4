// What host/study/book/kit.rs puts in front of the book's scripts.

type Kit = {
  worker: string;
  library: string;
  frames: Record<string, [string, string]>;
  front: string;
  files: Record<string, { text: string; forms?: string }>;
  extensions: Record<string, string[]>;
  hints: Record<string, string | null>;
  core: string;
  examples: Record<string, Record<string, string>>;
};

declare const KIT: Kit;
declare const SEED: any;
