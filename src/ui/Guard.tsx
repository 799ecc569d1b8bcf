import { Component, type ReactNode } from 'react';
import { messageOf } from '../core/format';
import { Button } from './Button';
import { Note } from './Note';

interface GuardProps {
  /** The children get another try when this changes. */
  retryOn?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class Guard extends Component<GuardProps, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ message: messageOf(error) });

  override componentDidUpdate(before: GuardProps) {
    if (before.retryOn !== this.props.retryOn && this.state.message !== undefined)
      this.setState({ message: undefined });
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div className="m-auto max-w-md p-4">
        <Note isProblem>
          <p>This could not be shown: {this.state.message}</p>
          <Button onClick={() => location.reload()}>Reload</Button>
        </Note>
      </div>
    );
  }
}
