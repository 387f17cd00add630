/** Whether a file's name says that it is a report. */
export const isReportPath = (path: string): boolean => /\.(?:md|mdv|markdown)$/i.test(path);
