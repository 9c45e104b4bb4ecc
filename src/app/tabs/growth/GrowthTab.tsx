import type { ReactElement } from 'react';
import { useRef } from 'react';
import { GrowthChart, GrowthResults, GrowthSettings } from '../../panels/growth/GrowthPanel.tsx';
import { useGrowth } from '../../panels/growth/use-growth.ts';
import { NoiseChart } from '../../panels/noise/NoiseChart.tsx';
import { NoiseSettings, NoiseStage } from '../../panels/noise/NoisePanel.tsx';
import { SearchResults } from '../../panels/search/SearchResults.tsx';
import { SearchSettings } from '../../panels/search/SearchSettings.tsx';
import { SearchStage } from '../../panels/search/SearchStage.tsx';
import { useSearch } from '../../panels/search/use-search.ts';
import { ChosenCell } from '../../panels/table/ChosenCell.tsx';
import { RuleTable } from '../../panels/table/RuleTable.tsx';
import { useTable } from '../../panels/table/use-table.ts';
import { Boundary } from '../../parts/controls/Boundary.tsx';
import { Segments } from '../../parts/controls/Choice.tsx';
import { Highlights } from '../../parts/typeset/highlight.tsx';
import { FRESH_SCENE } from '../../state/document/growth.ts';
import { adjust, useDocument } from '../../state/history.ts';
import { usePage } from '../../state/page.ts';
import { Columns } from '../Columns.tsx';
import './growth-tab.css';

const VIEWS = [
  { name: 'table', title: 'Rules against families', View: TableView },
  { name: 'plot', title: 'Pivots against size', View: PlotView },
  { name: 'search', title: 'Find a worst case', View: SearchView },
  { name: 'noise', title: 'Why it doesn’t happen in practice', View: NoiseView },
] as const;

export default function GrowthTab(): ReactElement {
  const view = useDocument(({ growth }) => growth.view);
  const embedded = usePage((page) => page.embedded);
  const { View } = VIEWS.find(({ name }) => name === view) ?? VIEWS[0];
  return (
    <>
      {!embedded && (
        <nav className="growth-views" aria-label="Views of growth">
          <Segments
            label="View"
            options={VIEWS}
            value={view}
            onChange={(name) => adjust({ growth: { view: name, scene: FRESH_SCENE } })}
          />
        </nav>
      )}
      <Boundary key={view}>
        <View />
      </Boundary>
    </>
  );
}

function TableView(): ReactElement {
  const table = useTable();
  return (
    <Highlights>
      <main className="table-view">
        <RuleTable table={table} />
        <Boundary>
          <ChosenCell table={table} />
        </Boundary>
      </main>
    </Highlights>
  );
}

function PlotView(): ReactElement {
  const shared = { run: useGrowth(), chart: useRef<SVGSVGElement>(null) };
  return (
    <Columns
      input={<GrowthSettings />}
      picture={<GrowthChart {...shared} />}
      results={<GrowthResults {...shared} />}
      inputLabel="Settings"
    />
  );
}

function SearchView(): ReactElement {
  const search = useSearch();
  return (
    <Columns
      input={<SearchSettings />}
      picture={<SearchStage search={search} />}
      results={<SearchResults search={search} />}
      inputLabel="Settings"
    />
  );
}

function NoiseView(): ReactElement {
  return <Columns input={<NoiseSettings />} picture={<NoiseStage />} results={<NoiseChart />} inputLabel="Settings" />;
}
