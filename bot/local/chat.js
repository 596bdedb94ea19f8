"use strict";

const russian = /^(ru|be|uk|kk)/.test(navigator.language);
const words = russian
  ? { users: ["Студент 1", "Студент 2", "Студент 3", "Преподаватель"], user: "Кто пишет", online: "локальный чат", offline: "нет связи…",
      busy: "рисует…", message: "Сообщение", edit: "Изменить сообщение", start: "Начать", menu: "Команды", send: "Отправить", attach: "Файл", picture: "Рисунок" }
  : { users: ["Student 1", "Student 2", "Student 3", "Instructor"], user: "Who is typing", online: "local chat", offline: "no connection…",
      busy: "drawing…", message: "Message", edit: "Edit the message", start: "Start", menu: "Commands", send: "Send", attach: "File", picture: "Picture" };
const FIRST_USER = 101;
const $ = (id) => document.getElementById(id);
const log = $("log");
let stream, editing, toastTimer, sending = Promise.resolve();

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// One after another, so that quick messages reach the bot in order.
function act(deed, fields) {
  const body = new FormData();
  const all = { name: $("user").selectedOptions[0].text, language: navigator.language, ...fields };
  Object.entries(all).forEach(([name, value]) => body.append(name, value));
  const url = `/users/${$("user").value}/${deed}`;
  sending = sending.then(() => fetch(url, { method: "POST", body }))
    .then((reply) => reply.ok || toast(`${reply.status} ${reply.statusText}`), () => toast(words.offline));
}

function follow(url) {
  const payload = url.match(/^https:\/\/t\.me\/\w+\?start=([\w-]+)$/);
  if (payload) act("text", { text: `/start ${payload[1]}` });
  else if (url.startsWith("https://")) window.open(url, "_blank", "noopener");
}

function withLinks(text) {
  return text.split(/(https:\/\/t\.me\/\S+|(?<=^|\s)\/[a-z_]+\b)/).map((piece, index) => index % 2 === 0 ? piece
    : element("a", { href: "#", onclick: (event) => { event.preventDefault(); piece[0] === "/" ? act("text", { text: piece }) : follow(piece); } }, piece));
}

// Only Telegram's own tags are rebuilt, with no attributes; anything else is text.
function formatted(node) {
  if (node.nodeType === Node.TEXT_NODE) return withLinks(node.data);
  const children = [...node.childNodes].flatMap(formatted);
  return ["B", "I", "CODE"].includes(node.tagName) ? [element(node.tagName, {}, ...children)] : children;
}

function view(message) {
  const own = !message.from.is_bot, text = message.text ?? message.caption, bubble = element("div", { className: "bubble" });
  if (message.photo) {
    const src = `/files/${message.photo[0].file_id}`;
    const enlarge = () => { $("viewer").firstChild.src = src; $("viewer").showModal(); };
    bubble.append(element("img", { src, alt: words.picture, onload: toBottom, onclick: enlarge }));
  }
  if (message.document) {
    const { file_id: id, file_name: name } = message.document;
    bubble.append(element("a", { className: "file", href: `/files/${id}`, download: name }, `↓ ${name}`));
  }
  if (text) bubble.append(element("p", {}, ...(own ? [text] : formatted(new DOMParser().parseFromString(text, "text/html").body))));
  const rows = (message.reply_markup?.inline_keyboard ?? []).map((row) =>
    element("div", { className: "row" }, ...row.map((button) => element("button", { onclick: (event) => press(message, button, event.target) }, button.text))));
  const pencil = own && text ? [element("button", { className: "edit", ariaLabel: words.edit, onclick: () => edit(message) }, "✎")] : [];
  const className = `message${own ? " own" : message.photo || rows.length ? " wide" : ""}`;
  return element("div", { className, id: `message-${message.message_id}` }, bubble, ...rows, ...pencil);
}

function press(message, button, target) {
  if (button.url) return follow(button.url);
  target.classList.add("waiting");
  act("tap", { message: message.message_id, data: button.callback_data });
}

function edit(message) {
  editing = message;
  $("editing").hidden = !message;
  $("text").value = message?.text ?? "";
  $("text").focus();
}

function toast(text) {
  Object.assign($("toast"), { textContent: text, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => { $("toast").hidden = true; }, 2000 + 40 * text.length);
}

function toBottom() { log.scrollTop = log.scrollHeight; }

function apply(event) {
  if (event.reset) log.replaceChildren(element("button", { className: "start", id: "start", onclick: () => act("text", { text: "/start" }) }, words.start));
  $("status").textContent = event.busy ? words.busy : words.online;
  for (const number of event.deleted ?? []) $(`message-${number}`)?.remove();
  for (const message of event.messages ?? []) {
    $("start")?.remove();
    const old = $(`message-${message.message_id}`);
    old ? old.replaceWith(view(message)) : log.append(view(message));
    if (!old || log.lastChild.id === old.id) toBottom();
  }
  if ("answered" in event) document.querySelectorAll(".waiting").forEach((button) => button.classList.remove("waiting"));
  if (event.answered) toast(event.answered);
}

function watch() {
  localStorage.user = $("user").value;
  edit(null);
  stream?.close();
  stream = new EventSource(`/users/${$("user").value}/events`);
  stream.onmessage = (message) => apply(JSON.parse(message.data));
  stream.onerror = () => { $("status").textContent = words.offline; };
}

$("composer").onsubmit = (event) => {
  event.preventDefault();
  const text = $("text").value.trim(), link = /^https:\/\/t\.me\/\w+\?start=[\w-]+$/.test(text);
  if (link) follow(text);
  else if (text) editing ? act("edit", { message: editing.message_id, text }) : act("text", { text });
  edit(null);
};
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && !event.shiftKey) { event.preventDefault(); $("composer").requestSubmit(); }
};
$("file").onchange = () => { if ($("file").files[0]) act("file", { file: $("file").files[0] }); $("file").value = ""; };
$("menu").onclick = () => { $("commands").hidden = !$("commands").hidden; };
$("editing").lastChild.onclick = () => edit(null);
$("viewer").onclick = () => $("viewer").close();
$("user").onchange = watch;

document.documentElement.lang = russian ? "ru" : "en";
$("editing").firstChild.textContent = words.edit;
$("text").placeholder = words.message;
for (const [id, label] of Object.entries({ user: words.user, menu: words.menu, send: words.send, file: words.attach, text: words.message })) $(id).ariaLabel = label;
$("user").append(...words.users.map((name, index) => element("option", { value: FIRST_USER + index }, name)));
$("user").value = localStorage.user || FIRST_USER;
fetch(`/commands?language=${navigator.language}`).then((reply) => reply.json()).then((commands) => $("commands").append(...commands.map(([name, about]) =>
  element("button", { onclick: () => { $("commands").hidden = true; act("text", { text: `/${name}` }); } }, about, element("span", {}, `/${name}`)))));
watch();
