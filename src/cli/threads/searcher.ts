import { type SearchRequest, type SearchState, WorstSearch } from '../../analysis/search/worst.ts';

/** The tries between two looks at the clock. */
const SLICE = 500;

/** The best that a search has found, and how to find it again. */
export interface SearchRecord extends Pick<SearchState, 'best' | 'tries' | 'ceiling' | 'finished'> {
  readonly seed: number;
}

/** One search for a worst case, a slice at a time. */
export class Searcher {
  record: SearchRecord;
  private readonly search: WorstSearch;
  private readonly seed: number;

  constructor(request: SearchRequest & { readonly seed: number }) {
    this.search = new WorstSearch(request);
    this.seed = request.seed;
    this.record = this.advance(0);
  }

  advance(most = SLICE): SearchRecord {
    const { best, tries, ceiling, finished } = this.search.advance(Math.min(SLICE, most));
    this.record = { best, tries, ceiling, finished, seed: this.seed };
    return this.record;
  }
}
