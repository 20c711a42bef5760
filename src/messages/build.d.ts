/** Names the source that the worker and the pages were built from. */
declare const __BUILD__: string;
