// What host/book/kit.rs puts in front of the book's scripts.

declare const KIT: {
  worker: string;
  library: string;
  frames: Record<string, [string, string]>;
  libraries: Record<string, string>;
  extensions: Record<string, string[]>;
  core: string;
  examples: Record<string, Record<string, string>>;
};

declare const SEED: any;
