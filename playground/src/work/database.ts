/** Makes one request of the only store in an IndexedDB database, which is made on first use. */
export async function withStore<Result>(
  database: string,
  name: string,
  keys: IDBObjectStoreParameters,
  use: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open(database);
  opening.onupgradeneeded = () => opening.result.createObjectStore(name, keys);
  await new Promise((resolve, reject) =>
    Object.assign(opening, { onsuccess: resolve, onerror: () => reject(opening.error) }),
  );
  const transaction = opening.result.transaction(name, 'readwrite');
  const request = use(transaction.objectStore(name));
  opening.result.close();
  await new Promise((resolve, reject) =>
    Object.assign(transaction, { oncomplete: resolve, onabort: () => reject(transaction.error) }),
  );
  return request.result;
}
