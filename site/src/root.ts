/** The address of a file of the site, wherever the site is served from. */
export const onSite = (file: string): string => document.documentElement.dataset.root + file;

export async function fetchJSON<Value>(address: string): Promise<Value> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be loaded (${response.status}).`);
  return response.json();
}
