import { createRoot } from 'react-dom/client';
import { parse } from 'valibot';
import '../base.css';
import { startAppearance } from '../shell/appearance.ts';
import { documentSchema } from '../state/document/document.ts';
import { unpackFragment } from '../state/document/fragment.ts';
import { useHistory } from '../state/history.ts';
import { usePage } from '../state/page.ts';
import { startPipeline } from '../state/pipeline.ts';
import { Standalone } from './Standalone.tsx';

/** Opens the document that src/staging/standalone.ts wrote into the file. Nothing is saved, and no saved work is read. */
export async function start(): Promise<void> {
  const [root, still, packed] = ['root', 'still', 'document'].map((id) => document.getElementById(id));
  if (!root || !still || !packed) return;
  const { theme } = document.documentElement.dataset;
  usePage.setState({ theme: theme === 'light' || theme === 'dark' ? theme : null });
  startAppearance();
  useHistory.setState({ present: parse(documentSchema, JSON.parse(await unpackFragment(packed.textContent))) });
  startPipeline();
  createRoot(root).render(<Standalone title={document.title} still={still} />);
}
