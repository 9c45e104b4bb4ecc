import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { FIRST_DOCUMENT } from '../../src/app/state/document/document.ts';
import { unpackFragment } from '../../src/app/state/document/fragment.ts';
import { fromStored, salvaged, toStored } from '../../src/app/state/document/stored.ts';
import { adjust, change, currentDocument, redo, undo, useHistory } from '../../src/app/state/history.ts';
import { usePage } from '../../src/app/state/page.ts';
import { seek } from '../../src/app/state/player.ts';
import { shelved } from '../../src/app/state/shelf.ts';
import { changeSettings, editText, loadProblem } from '../../src/app/state/work.ts';

const storage = new Map();

beforeEach(() => {
  storage.clear();
  vi.stubGlobal('window', {
    localStorage: { getItem: (key) => storage.get(key) ?? null, setItem: (key, value) => storage.set(key, value) },
  });
  useHistory.setState({ present: FIRST_DOCUMENT, past: [], future: [] });
  loadProblem({ text: 'first' });
});

describe('undo', () => {
  test('one drag is one step, and two drags are two', () => {
    for (const drag of [{ name: 'a' }, { name: 'b' }])
      for (const move of [1, 2, 3]) editText(`${drag.name}${move}`, drag);
    undo();
    expect(currentDocument().text).toBe('a3');
    undo();
    expect(currentDocument().text).toBe('first');
    redo();
    expect(currentDocument().text).toBe('a3');
  });

  test('of a load brings back the whole document', () => {
    changeSettings({ rule: 'bland' });
    adjust({ step: 2, scene: { trueScale: true }, view: { unfolded: ['cuts'] } });
    const before = currentDocument();
    loadProblem({ text: 'second', view: { unfolded: [] } });
    expect(currentDocument()).toMatchObject({ step: 0, settings: { rule: 'dantzig' }, scene: { trueScale: false } });
    undo();
    expect(currentDocument()).toBe(before);
  });

  test('after a cut takes back that cut', () => {
    for (const cuts of [1, 2]) change({ integers: { cuts } });
    undo();
    expect(currentDocument()).toMatchObject({ text: 'first', integers: { cuts: 1 } });
  });
});

test('an edit drops pivots made by hand, cuts and the node, but keeps a warm start', () => {
  const start = { basis: { basic: ['x'], nonbasic: ['y_A'], atUpper: [] } };
  change({ settings: { start, byHand: { pivots: [], pause: true } }, integers: { cuts: 2, node: 3 } });
  editText('edited');
  expect(currentDocument().settings.start).toBe(start);
  expect(currentDocument().settings.byHand).toBeUndefined();
  expect(currentDocument().integers).toMatchObject({ cuts: 0, node: 0 });
});

test('a formula outlives its use and its problem', () => {
  changeSettings({ rule: 'score:cost * step' });
  loadProblem({ text: 'second' });
  expect(fromStored(toStored(currentDocument())).formulas).toEqual(['score:cost * step']);
});

test('the last step is kept as the end', () => {
  seek(3, 7);
  expect(currentDocument().step).toBe(3);
  seek(9, 7);
  expect(currentDocument().step).toBe('end');
});

describe('stored work', () => {
  test('is the document, exactly', () => {
    change({ integers: { node: 4, maxNodes: 9 }, step: 'end', drag: { mode: 'corners', clicks: [[1, 2, 0]] } });
    expect(fromStored(toStored(currentDocument()))).toEqual(currentDocument());
  });

  test('of version 1 opens with every value that it held', async () => {
    const link = readFileSync(new URL('../e2e/link-v1.txt', import.meta.url), 'utf8').trim();
    const json = await unpackFragment(link);
    const { version, view, ...rest } = JSON.parse(json);
    const { form, decimals, ...shown } = view;
    expect(version).toBe(1);
    expect(fromStored(json)).toMatchObject({
      ...rest,
      view: shown,
      algebra: { form, decimals },
      formulas: ['score:cost * step'],
    });
  });

  test.each([2, 3])('of version %i opens with every value that it held', async (format) => {
    const json = await unpackFragment(
      readFileSync(new URL(`../e2e/link-v${format}.txt`, import.meta.url), 'utf8').trim(),
    );
    const { version, ...held } = JSON.parse(json);
    expect(version).toBe(format);
    expect(fromStored(json)).toMatchObject(held);
  });

  test('that is damaged or too new says so, and gives up its text', () => {
    const stored = JSON.parse(toStored(currentDocument()));
    const damaged = JSON.stringify({ ...stored, settings: { rule: 'nonesuch' } });
    expect(() => fromStored(damaged)).toThrow('"settings.rule" is missing or out of range');
    expect(() => fromStored(JSON.stringify({ ...stored, version: 4 }))).toThrow('newer Pivotwalk (format 4)');
    expect(salvaged(damaged).text).toBe('first');
  });
});

describe('the shelf', () => {
  test('keeps replaced work whole, beside the texts of version 1', () => {
    storage.set('pivotwalk.shelf', JSON.stringify(['max old']));
    change({ integers: { cuts: 2 } });
    loadProblem({ text: FIRST_DOCUMENT.text });
    loadProblem({ text: 'third' });
    expect(shelved()).toMatchObject([{ text: 'first', integers: { cuts: 2 } }, { text: 'max old' }]);
  });

  test('says when it has no room', () => {
    window.localStorage.setItem = () => {
      throw new Error('full');
    };
    loadProblem({ text: 'second' });
    expect(usePage.getState().notice.message).toContain('no room');
  });
});
