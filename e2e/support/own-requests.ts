import type { Page } from '@playwright/test';
import { opensApproval, press, pressAndClose } from '../driver/screens';
import type { StandInNode } from '../stand-in-node';
import { expect } from './test';

/** Presses a button of the wallet's own, approves what it asks, and makes the block. */
export async function approveOwn(
  page: Page,
  node: StandInNode,
  buttonName: string,
  windowSays: string | RegExp,
) {
  const approval = await opensApproval(page.context(), () => press(page, buttonName));
  await expect(approval.getByRole('banner')).toContainText('Started by you');
  await expect(approval.getByRole('main')).toContainText(windowSays);
  await pressAndClose(approval, 'Approve');
  await expect(page.getByText('went to the node')).toBeVisible();
  node.mine();
}

export async function outgoingOn(node: StandInNode, address: string): Promise<any[]> {
  const { outgoing } = await (await fetch(`${node.url}/associations/status/${address}`)).json();
  return outgoing;
}
