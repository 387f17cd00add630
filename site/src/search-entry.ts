/** A section of a page, as search.json holds it. */
export interface SearchEntry {
  /** Its address, from the root of the site. */
  id: string;
  page: string;
  heading: string;
  /** A further name that it is known by. */
  key: string;
  text: string;
}
