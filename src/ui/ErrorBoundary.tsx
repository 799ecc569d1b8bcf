import { Component, type ReactNode } from 'react';
import { messageOf } from '../core/format';
import { Button } from './Button';
import { Note } from './Note';

interface ErrorBoundaryProps {
  /** The children get another try when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ message: messageOf(error) });

  override componentDidUpdate(before: ErrorBoundaryProps) {
    if (before.resetKey !== this.props.resetKey && this.state.message !== undefined)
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
