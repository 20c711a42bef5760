// The floor: an extension that does nothing but open an empty React window when a page asks.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../driver/bundle';

const WINDOW = `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  createRoot(document.getElementById('root')).render(createElement('h1', { className: 'details' }, 'Empty'));`;

export async function writeBaselineExtension(folder: string) {
  const manifest = {
    manifest_version: 3,
    name: 'Baseline',
    version: '1',
    background: { service_worker: 'worker.js' },
    content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['relay.js'], run_at: 'document_start' }],
  };
  const files = {
    'manifest.json': JSON.stringify(manifest),
    'relay.js': `addEventListener('ask', () => chrome.runtime.sendMessage('open'));`,
    'worker.js': `chrome.runtime.onMessage.addListener(() => void chrome.windows.create({ url: 'window.html', type: 'popup', width: 420, height: 720 }));`,
    'window.html': '<!doctype html><div id="root"></div><script type="module" src="window.js"></script>',
    'window.js': await bundle(WINDOW, 'iife'),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
