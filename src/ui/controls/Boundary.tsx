import { Component, type ReactNode } from 'react';
import { errorText, t } from '../wording/translate';
import { Button } from './Button';
import { ErrorNotice } from './Notice';

export function Fault({ message }: { message: string }): ReactNode {
  return (
    <main className="narrow stack">
      <h1>{t('Something went wrong')}</h1>
      <ErrorNotice message={message} />
      <Button className="primary" onClick={() => location.reload()}>
        {t('Try again')}
      </Button>
    </main>
  );
}

/** Shows a fault in place of a blank window. React offers this only to a class. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: errorText(error) };
  }

  override render(): ReactNode {
    return this.state.message === undefined ? this.props.children : <Fault message={this.state.message} />;
  }
}
