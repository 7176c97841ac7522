export interface Palette {
  ink: string;
  quiet: string;
  rule: string;
  paper: string;
  growing: string;
  drifting: string;
  accent: string;
  /** Five steps each, in order of lightness, so that they also read in grey. */
  ramps: Record<'growing' | 'drifting' | 'plain', string[]>;
}

export const LIGHT: Palette = {
  ink: '#14272c',
  quiet: '#4d6268',
  rule: '#dbe4e3',
  paper: '#ffffff',
  growing: '#256b2b',
  drifting: '#9a5408',
  accent: '#1759a8',
  ramps: {
    growing: ['#f7f9f8', '#cfe8c4', '#93c987', '#4c9a4f', '#1f6029'],
    drifting: ['#f7f9f8', '#fadfb4', '#eeb265', '#cc7a1f', '#82450a'],
    plain: ['#eef4fa', '#c5dbef', '#8cb5dc', '#4b84bf', '#1d4f8a'],
  },
};

export const DARK: Palette = {
  ink: '#e6efee',
  quiet: '#a3b6b9',
  rule: '#31444a',
  paper: '#18262b',
  growing: '#86d08a',
  drifting: '#f0b469',
  accent: '#8dbdf5',
  ramps: {
    growing: ['#1e2e34', '#27502f', '#37773e', '#59a45b', '#97d692'],
    drifting: ['#1e2e34', '#5a3d19', '#8c5a1b', '#c58430', '#f3c07a'],
    plain: ['#1e2e3c', '#26486b', '#366b9f', '#5b94cc', '#a3c9ef'],
  },
};
