import { useLocation } from 'react-router';

/** Parameters that say nothing about what a view shows. */
const PASSING = ['task', 'org'];

/** An address in one spelling, so that two can be compared. */
function normal(address: string, layout?: string) {
  const { pathname, searchParams } = new URL(address, location.origin);
  PASSING.forEach((name) => searchParams.delete(name));
  if (layout) searchParams.set('view', layout);
  searchParams.sort();
  const search = searchParams.toString();
  return search ? `${pathname}?${search}` : pathname;
}

/** The present page with its filters, sort and layout. */
export function useAddress(layout?: string) {
  const { pathname, search } = useLocation();
  return normal(pathname + search, layout);
}

export const isAt = (view: { address: string }, address: string) => normal(view.address) === address;
