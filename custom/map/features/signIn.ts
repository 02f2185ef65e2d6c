// Once a user has declined to sign in, another request would only bring the dialog back.
import type { Handle } from "../../base/handle";
import { loadEsri } from "../esri";

interface IdentityManager {
  /** Rejects where it would have to ask the user. */
  checkSignInStatus(url: string): PromiseLike<unknown>;
  on(type: "credential-create", listener: () => void): Handle;
}

export interface SignIn {
  /** Whether a request that needs a sign-in would show the dialog. */
  wouldAsk(url: string): Promise<boolean>;
  /** A token that the app registers has no event. */
  onSignIn(listener: () => void): Handle | undefined;
}

/** The kernel has the identity manager only in an app that has loaded one. To load it would give the app a dialog. */
export async function loadSignIn(): Promise<SignIn> {
  const [kernel] = await loadEsri<[{ id?: IdentityManager | null }]>("esri/kernel");
  return {
    wouldAsk: (url) =>
      Promise.resolve(kernel.id?.checkSignInStatus(new URL(url, document.baseURI).href)).then(
        () => false,
        () => true,
      ),
    onSignIn: (listener) => kernel.id?.on("credential-create", listener),
  };
}
