import { expect, test } from 'vitest';
import { nearMissFinder } from '../../core/records/import/near-misses.ts';

test.each([
  ['Nort Bay', 'North Bay'],
  ['Nroth Bay', 'North Bay'],
  ['NorthBay', 'North Bay'],
  ['north_bay', 'North Bay'],
  ['St.1', 'St. 1'],
  ['Stn 01', 'Station 1'],
  ['Baie Etroite', 'Baie Étroite'],
  ["Miller's Cove", 'Millers Cove'],
  ['Herron Cove', 'Heron Cove'],
  ['西岸1', '西岸①'],
])('%s is offered %s', (name, known) => {
  expect(nearMissFinder(['Marina', known])(name)).toEqual([known]);
});

test.each([
  ['north  bay', 'North Bay'],
  ['Station 2', 'Station 1'],
  ['Station 11', 'Station 1'],
  ['T1-2', 'T12'],
  ['South Bay', 'North Bay'],
  ['Hill Bay', 'Mill Bay'],
  ['Eastbank', 'Westbank'],
  ['Transect A', 'Transect B'],
  ['Site NE', 'Site NW'],
  ['Bay III', 'Bay II'],
  ['宍道湖東岸', '宍道湖西岸'],
  ['#', '%'],
  ['Bay 1*', 'Bay 1'],
])('%s is not offered %s', (name, known) => {
  expect(nearMissFinder([known])(name)).toEqual([]);
});
