import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { FIRST_DOCUMENT } from '../../src/app/state/document/document.ts';
import { unpackFragment } from '../../src/app/state/document/fragment.ts';
import { fromStored, toStored } from '../../src/app/state/document/stored.ts';
import { currentDocument, useHistory } from '../../src/app/state/history.ts';
import { useDerived } from '../../src/app/state/solution.ts';
import { changeSettings, editText, loadProblem } from '../../src/app/state/work.ts';
import { HOME } from '../../src/figure/view/view.ts';
import { stagedOf } from '../../src/staging/staged.ts';
import { solvedFor } from '../figure/support.ts';

/** Solves the document as the pipeline would, and gives the camera that it is then seen with. */
function shown(document = currentDocument()) {
  const solution = { ...solvedFor(document.text, { rule: document.settings.rule }), document };
  useDerived.setState({ solution });
  return stagedOf(solution, document.scene).camera;
}

const EDITED = FIRST_DOCUMENT.text.replace('4 x1 + 2 x2', '-4 x1 + 9 x2');

beforeEach(() => {
  vi.stubGlobal('window', { localStorage: { getItem: () => null, setItem: () => {} } });
  useHistory.setState({ present: FIRST_DOCUMENT, past: [], future: [] });
});

test('the view stays through edits and a change of rule, also in a link, and a load chooses afresh', () => {
  const first = shown();
  changeSettings({ rule: 'steepest-edge' });
  expect(shown()).toEqual(first);
  editText(EDITED);
  expect(shown()).toEqual(first);
  expect(shown(fromStored(toStored(currentDocument())))).toEqual(first);
  loadProblem({ text: EDITED });
  expect(shown()).not.toEqual(first);
});

test('an edit that overtakes a load does not keep the last problem’s view', () => {
  shown();
  loadProblem({ text: EDITED });
  changeSettings({ rule: 'bland' });
  expect(currentDocument().scene.facing).toBeNull();
});

test.each([1, 2])(
  'a link of format %i keeps its camera, and the view that the camera was relative to',
  async (format) => {
    const json = await unpackFragment(
      readFileSync(new URL(`../e2e/link-v${format}.txt`, import.meta.url), 'utf8').trim(),
    );
    const { scene } = fromStored(json);
    const { camera, scenery } = stagedOf(solvedFor(FIRST_DOCUMENT.text), scene);
    expect(camera).toEqual(JSON.parse(json).scene.camera);
    expect(HOME).toMatchObject(scenery.frame.facing);
    expect(scene.fallback).toBe('variables');
  },
);
