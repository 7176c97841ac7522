import { call } from '../client.ts';

/** After a change of costs or areas. If it fails, each station is solved when its advice is asked for. */
export function prepareStations(): void {
  call('prepareStations', {}).catch(() => null);
}
