import { memo, type ReactElement } from 'react';
import { Player } from '../../parts/player/Player.tsx';
import { usePlayback } from '../../state/player.ts';

/** A component of its own, so that a step redraws the player and not the tab, and an edit the tab and not the player. */
export const PlayerPanel = memo(function PlayerPanel({ length }: { length: number }): ReactElement {
  return <Player {...usePlayback(length)} />;
});
