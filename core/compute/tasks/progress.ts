export type OnProgress = (share: number) => void;
