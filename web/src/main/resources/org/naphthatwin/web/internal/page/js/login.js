// Logging in and out, and telling a newcomer how to get a login.

import { post, request } from "./api.js";
import { button, byId, el, setText } from "./dom.js";

export function mountLogin(session) {
  const dialog = byId("login");
  const fields = dialog.querySelector("form");
  for (const code of document.querySelectorAll("code.add-user")) setText(code, session.addUser);
  byId("first-login").hidden = session.hasUsers || !session.mayRead;
  setText(byId("login-hint"), session.hasUsers ? "To add a login" : "This twin has no logins yet. To make one");

  fields.addEventListener("submit", (event) => {
    event.preventDefault();
    setText(byId("login-error"), "");
    post("login", Object.fromEntries(new FormData(fields))).then(
      () => location.reload(),
      (error) => {
        fields.elements.password.value = "";
        setText(byId("login-error"), error.message);
      },
    );
  });
  byId("login-cancel").addEventListener("click", () => {
    fields.reset();
    dialog.close();
  });
  // However it is closed, nothing is left for the next person at the console.
  dialog.addEventListener("close", () => {
    fields.reset();
    setText(byId("login-error"), "");
  });

  const logOut = () => request("logout").then(() => location.reload());
  byId("user").append(
    ...(session.user
      ? [el("span", {}, session.user, el("small", {}, session.role)), button("Log out", logOut)]
      : [button("Log in", () => dialog.showModal())]),
  );
  if (!session.mayRead) dialog.showModal();
}
