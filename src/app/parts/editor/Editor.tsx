import { standardKeymap } from '@codemirror/commands';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { type ReactElement, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { useLight, useLit } from '../typeset/highlight.tsx';
import type { Marked } from './editor-marks.ts';
import { markLines, marks } from './editor-marks.ts';

const fromProps = Annotation.define<true>();

const PATIENCE_MS = 50;

export interface Edit {
  readonly text: string;
  readonly pasted: boolean;
  /** Nothing is left of the text before. */
  readonly whole: boolean;
}

export interface EditorProps extends Marked {
  readonly text: string;
  readonly onEdit: (edit: Edit) => void;
}

export default function Editor({ text, onEdit, source, error }: EditorProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);
  const [lit, light] = [useLit(), useLight()];
  // An edit takes the marks with it, even one that leaves the text as it was.
  const [edited, setEdited] = useState<Edit | null>(null);
  const edit = useEffectEvent((made: Edit): void => {
    setEdited(made);
    onEdit(made);
  });
  useLayoutEffect(() => {
    const mounted = parent.current && mountEditor(parent.current, edit, light);
    setView(mounted);
    return () => mounted?.destroy();
  }, [light]);
  useLayoutEffect(() => {
    if (!view) return;
    const show = (): void => {
      showText(view, text);
      markLines(view, { source, error }, lit);
    };
    if (view.hasFocus || source?.text === text || error) return show();
    // A dragged problem's text waits for its picture, so that the two take one frame.
    const timer = setTimeout(show, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [view, text, edited, source, error, lit]);
  return <div ref={parent} />;
}

const mountEditor = (
  parent: HTMLElement,
  onEdit: EditorProps['onEdit'],
  light: (constraint: number | null) => void,
): EditorView =>
  new EditorView({
    parent,
    extensions: [
      // Any other separator would shift the offsets that the reader reports.
      EditorState.lineSeparator.of('\n'),
      EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?/g, '\n')),
      lineNumbers(),
      EditorView.lineWrapping,
      keymap.of(standardKeymap),
      placeholder('max 3 x + 2 y\nx + y <= 4'),
      EditorView.contentAttributes.of({ 'aria-label': 'Problem text', tabindex: '0' }),
      // A dropped file is opened by the page, not pasted in.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      marks(light),
      EditorView.updateListener.of(({ docChanged, transactions, state, changes }) => {
        if (!docChanged || transactions.some((one) => one.annotation(fromProps))) return;
        let kept = 0;
        changes.iterGaps((_before, _after, length) => {
          kept += length;
        });
        const pasted = transactions.some((one) => one.isUserEvent('input.paste') || one.isUserEvent('input.drop'));
        onEdit({ text: state.doc.toString(), pasted, whole: kept === 0 });
      }),
    ],
  });

/** Replaces only what differs, so that the cursor and the scroll position survive a drag or an undo. */
function showText(view: EditorView, text: string): void {
  const shown = view.state.doc.toString();
  if (shown === text) return;
  const shorter = Math.min(shown.length, text.length);
  let head = 0;
  while (head < shorter && shown[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && shown.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from: head, to: shown.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: fromProps.of(true),
  });
}
