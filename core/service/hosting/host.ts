import type { StartCompute } from '../../compute/protocol.ts';
import type { Paper } from '../../present/paper.ts';

/** What the service needs from the program around it: the Electron shell, or the command line. */
export interface Host {
  /** Where preferences and new lakes are kept. */
  dataFolder: string;
  startCompute: StartCompute;
  /** Told of every defect, with its stack. */
  logFault(error: unknown): void;
  /** Told when the open lake or the language changes. */
  onChange?(): void;
  /** Native dialogs, where there are any. Null and false: nothing was done, and the user knows why. */
  native?: {
    chooseLakeFile(): Promise<string | null>;
    savePdf(html: string, fileName: string): Promise<boolean>;
    print(html: string, paper: Paper): Promise<boolean>;
    /** The system's two-letter region, or ''. */
    region(): string;
  };
}
