// What the page uses of Ace that Ace's own declarations leave out.

import "ace-builds";

declare module "ace-builds" {
  namespace Ace {
    interface Editor {
      on(name: "changeSelection", callback: () => void): void;
    }
    interface EditSession {
      on(name: "change", callback: (delta: Delta) => void): void;
    }
    interface TextInput {
      getElement(): HTMLTextAreaElement;
    }
    interface VirtualRenderer {
      screenToTextCoordinates(x: number, y: number): Point;
    }
  }
}
