import { type BrowserContext, expect, type Page } from '@playwright/test';
import { launchChromium, scratchFolder, workerStopper } from '../driver/chromium';
import { approvalWindows } from '../driver/screens';
import { serveSite, type SiteServer } from '../driver/site-server';
import { ALICE, PASSWORD } from './accounts';
import { Site } from './site';

/** The built extension in a real Chromium with a profile of its own. Nothing of it is mocked. */
export class Wallet {
  context!: BrowserContext;
  origin!: string;
  /** One of the wallet's own pages. Tests prepare state through the messages that its screens send. */
  ownPage!: Page;
  readonly profile = scratchFolder();
  readonly pageErrors: string[] = [];
  private readonly servers: SiteServer[] = [];
  private stopper?: () => Promise<void>;

  constructor(
    private readonly extensionDir?: string,
    private readonly locale?: string,
  ) {}

  async launch() {
    ({ context: this.context, extensionOrigin: this.origin } = await launchChromium(
      this.profile.path,
      this.extensionDir,
      this.locale,
    ));
    this.context.on('weberror', (error) =>
      this.pageErrors.push(`${error.page()?.url()}: ${error.error().message}`),
    );
    this.stopper = undefined;
    this.ownPage = this.context.pages()[0]!;
    // An extension page with no script of its own, so that it never wakes the worker.
    await this.ownPage.goto(`${this.origin}/manifest.json`);
    return this;
  }

  async restart() {
    await this.context.close();
    await this.launch();
  }

  async close() {
    await this.context.close();
    await Promise.all(this.servers.map((server) => server.close()));
    this.profile.remove();
  }

  send(method: string, params: object = {}): Promise<any> {
    return this.ownPage.evaluate((message) => (globalThis as any).chrome.runtime.sendMessage(message), {
      method,
      params,
    });
  }

  async ask(method: string, params: object = {}) {
    const { result, error } = await this.send(method, params);
    expect(error).toBeUndefined();
    return result;
  }

  async create(accounts: { name?: string; source: object }[] = [ALICE]) {
    await this.ask('vault.create', {
      password: PASSWORD,
      accounts: accounts.map(({ name, source }) => ({ name, source, backedUp: true })),
    });
  }

  async useNode({ url, networkId }: { url: string; networkId: string }) {
    await this.ask('networks.save', { id: networkId, name: 'Stand-in', node: url });
    await this.ask('settings.select', { networkId });
  }

  async open(route = '', file = 'tab') {
    const page = await this.context.newPage();
    await page.setViewportSize(file === 'tab' ? { width: 1100, height: 800 } : { width: 390, height: 580 });
    await page.goto(`${this.origin}/src/popup/${file}.html#${route}`);
    return page;
  }

  popup(route = '') {
    return this.open(route, 'index');
  }

  async visit(url: string) {
    const page = await this.context.newPage();
    await page.goto(url);
    return new Site(page);
  }

  async newOrigin() {
    const server = await serveSite();
    this.servers.push(server);
    return server.origin;
  }

  async newSite() {
    return this.visit(await this.newOrigin());
  }

  /** A site with a name. The browser is handed its page, so nothing leaves this computer. */
  async namedSite(url: string) {
    await this.context.route(`${new URL(url).origin}/**`, (route) =>
      route.fulfill({ contentType: 'text/html', body: '<title>Site</title>' }),
    );
    return this.visit(url);
  }

  async connect(site: Site, networkId = 'T', account = ALICE.publicKey) {
    const { approval, outcome } = await site.request('connect', { networkId });
    const closed = approval.waitForEvent('close');
    await this.ask('queue.connect', { id: (await this.waiting())[0].id, account, useSuggestedNode: false });
    expect((await outcome()).error).toBeUndefined();
    await closed;
    return site;
  }

  async connectedSite(networkId = 'T', account = ALICE.publicKey) {
    return this.connect(await this.newSite(), networkId, account);
  }

  async waiting(): Promise<any[]> {
    return (await this.ask('queue.view')).waiting;
  }

  activity(): Promise<any[]> {
    return this.ask('activity.list');
  }

  approvals() {
    return approvalWindows(this.context);
  }

  badge(): Promise<string> {
    return this.ownPage.evaluate(() => (globalThis as any).chrome.action.getBadgeText({}));
  }

  async stopWorker() {
    await (this.stopper ??= await workerStopper(this.ownPage))();
  }

  /** The running worker, to put a fault into the browser's API under it. */
  worker() {
    return this.context.serviceWorkers().at(-1)!;
  }
}
