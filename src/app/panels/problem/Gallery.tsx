import { type ReactElement, useState } from 'react';
import { GALLERY } from '../../../problem/gallery.ts';
import { FIRST_DOCUMENT, patched } from '../../state/document/document.ts';
import { openingOf } from '../../state/examples.ts';
import { shelved } from '../../state/shelf.ts';
import { loadProblem, openDocument } from '../../state/work.ts';
import { Card } from './Card.tsx';
import { useThumbnails } from './use-thumbnails.ts';

const GROUPS = [...new Set(GALLERY.map(({ group }) => group))];
const OPENINGS = GALLERY.map(openingOf);
const DOCUMENTS = OPENINGS.map((opening) => patched(FIRST_DOCUMENT, opening));

interface Props {
  /** The title of the example on show. */
  readonly shown: string | undefined;
  readonly close: () => void;
}

export default function Gallery({ shown, close }: Props): ReactElement {
  const pictures = useThumbnails(DOCUMENTS);
  return (
    <div className="gallery">
      <Shelf close={close} />
      {GROUPS.map((group) => (
        <section key={group} className="cards">
          <h3>{group}</h3>
          {GALLERY.map(
            (example, k) =>
              example.group === group && (
                <Card
                  key={example.id}
                  heading={example.title}
                  picture={pictures[k]}
                  data-example={example.id}
                  aria-current={example.title === shown}
                  onClick={() => {
                    close();
                    loadProblem(OPENINGS[k]);
                  }}
                >
                  {example.lesson}
                </Card>
              ),
          )}
        </section>
      ))}
    </div>
  );
}

const LETTERS_SHOWN = 240;

/** The user's own problems that an example, a file or a link replaced. */
function Shelf({ close }: Pick<Props, 'close'>): ReactElement | null {
  const [documents] = useState(shelved);
  const pictures = useThumbnails(documents);
  if (!documents.length) return null;
  return (
    <section className="cards shelf">
      <h3>Your earlier problems</h3>
      {documents.map((document, k) => {
        const [first, ...rest] = document.text
          .trim()
          .slice(0, LETTERS_SHOWN)
          .split(/\s*\n\s*/);
        return (
          <Card
            key={document.text}
            heading={first}
            picture={pictures[k]}
            onClick={() => {
              close();
              openDocument(document);
            }}
          >
            {rest.slice(0, 3).join('\n')}
          </Card>
        );
      })}
    </section>
  );
}
