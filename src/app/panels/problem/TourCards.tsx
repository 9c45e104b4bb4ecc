import type { ReactElement } from 'react';
import { goTo } from '../../state/tours/actions.ts';
import { TOURS } from '../../state/tours/list.ts';
import { documentAt } from '../../state/tours/tour.ts';
import { Card } from './Card.tsx';
import { useThumbnails } from './use-thumbnails.ts';

const COVERS = TOURS.map((tour) => documentAt(tour, tour.cover));

export default function TourCards({ close }: { close: () => void }): ReactElement {
  const pictures = useThumbnails(COVERS);
  return (
    <section className="cards tour-cards">
      <h3>Tours of two minutes</h3>
      {TOURS.map((tour, k) => (
        <Card
          key={tour.id}
          heading={tour.title}
          picture={pictures[k]}
          onClick={() => {
            close();
            goTo(tour, 0);
          }}
        >
          {tour.lesson}
        </Card>
      ))}
    </section>
  );
}
