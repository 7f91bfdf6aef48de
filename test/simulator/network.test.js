const assert = require("node:assert/strict");
const fs = require("node:fs");
const { createSimulation } = require("espruino-charlcd/sim");
const { describeWith } = require("../support/command");

const { ESPRUINO_DOCS } = process.env;
const LOG = `var log = [], wifi = require("Wifi"), http = require("http");
  function note(name) { return function (what) { log.push(name + (what ? " " + (what.msg || what.reason || what.message || what.ip || what) : "")); }; }
  function follow(emitter, events) { events.split(" ").forEach(function (name) { emitter.on(name, note(name)); }); return emitter; }
  function fetch(url) { return follow(http.get(url, function (res) { log.push(res.statusCode); follow(res, "data end close"); }), "error"); }`;

/** `after` runs code, lets time pass, and returns what the program noted meanwhile. */
function onAir(options) {
  const sim = createSimulation({ board: "esp32", ...options });
  sim.run(LOG);
  function after(code, milliseconds = 4000) {
    sim.run(code);
    sim.advance(milliseconds);
    return JSON.parse(Buffer.from(sim.run("JSON.stringify(log.splice(0).map(btoa))"))).map((each) =>
      Buffer.from(each, "base64").toString(),
    );
  }
  return { sim, attach: sim.attach, after };
}

describe("Wi-Fi", () => {
  const join = (password, ssid = "Home") => `wifi.connect("${ssid}", {password: "${password}"}, note("called back"))`;

  function withHome(options) {
    const world = onAir(options);
    world.sim.run('follow(wifi, "connected disconnected")');
    return { ...world, home: world.attach.accessPoint({ ssid: "Home", password: "Sun7" }) };
  }

  it("scans what is in reach, the strongest first, and joins a network whose name is not ASCII", () => {
    const { attach, after } = withHome();
    attach.accessPoint({ ssid: "Café", rssi: -40 });
    attach.accessPoint({ ssid: "Gone" }).connected = false;
    const scan =
      "wifi.scan(function (all) { log = all.map(function (ap) { return [ap.ssid, ap.rssi, ap.authMode].join(); }); })";
    assert.deepEqual(after(scan), ["Café,-40,open", "Home,-60,wpa2"]);
    assert.deepEqual(after(join("", "Caf\\xc3\\xa9")), ["connected 192.168.1.50", "called back"]);
  });

  it("tells an ESP32 of a failure by the event alone", () => {
    const { after, home, sim } = withHome();
    assert.deepEqual(after(join("sun7")), ["disconnected 4WAY_HANDSHAKE_TIMEOUT"]);
    assert.deepEqual(after(join("Sun7", "home")), ["disconnected NO_AP_FOUND"]);
    after(join("Sun7"));
    assert.equal(sim.run("[wifi.getStatus().station, wifi.getIP().ip].join()"), "connected,192.168.1.50");
    home.connected = false;
    assert.deepEqual([after(""), sim.run("wifi.getIP().ip")], [["disconnected BEACON_TIMEOUT"], "0.0.0.0"]);
  });

  it("calls an ESP8266 back with the failure, and goes on trying", () => {
    const { after, home } = withHome({ board: "esp8266" });
    assert.deepEqual(after(join("x")), ["disconnected 4way_handshake_timeout", "called back bad_password"]);
    home.password = "x";
    assert.deepEqual(after(""), ["connected 192.168.1.50"]);
  });

  it("stands between the board and the servers, and is joined again at power-up once saved", () => {
    const { sim, attach, after } = withHome();
    attach.http("http://a.test", "hi");
    assert.throws(() => sim.run('fetch("http://a.test/")'), /Unable to locate host/);
    after(join("Sun7"));
    sim.run("wifi.save()");
    sim.powerCycle();
    after(LOG);
    assert.deepEqual(after('fetch("http://a.test/")'), ["200", "data hi", "end", "close"]);
  });
});

describe("HTTP", () => {
  it("answers by path, as text or JSON, and in pieces", () => {
    const { attach, after } = onAir();
    attach.http("http://a.test/now", { place: "Łódź" });
    attach.http("https://a.test/long", "x".repeat(600)).status = 503;
    assert.deepEqual(after('fetch("http://a.test/now?x=1")'), ["200", 'data {"place":"Łódź"}', "end", "close"]);
    assert.deepEqual(after('fetch("http://a.test/other")'), ["404", "end", "close"]);
    assert.deepEqual(after('fetch("https://a.test/long")').slice(0, 3), [
      "503",
      `data ${"x".repeat(536)}`,
      `data ${"x".repeat(64)}`,
    ]);
    assert.throws(() => attach.http("a.test", ""), /address is like "http:/);
  });

  it("gives the test each request, with a body only if its length was sent", () => {
    const { attach, after } = onAir();
    const page = attach.http("http://a.test:8080", ({ method, body }) => `${method} <${body}>`);
    const post = (headers) =>
      `http.request({host: "a.test", port: 8080, path: "/log", method: "POST", headers: ${headers}}, function (res) { follow(res, "data"); }).end("t=21")`;
    assert.deepEqual(
      [after(post('{"Content-Length": 4}')), after(post("{}"))],
      [["data POST <t=21>"], ["data POST <>"]],
    );
    assert.deepEqual([page.requests[0].path, page.requests[0].headers["content-length"]], ["/log", "4"]);
  });

  it("fails as each board does when the server is away, or goes before it answers", () => {
    const [esp32, esp8266] = [onAir(), onAir({ board: "esp8266" })];
    const page = Object.assign(esp32.attach.http("http://a.test", "late"), { delay: 9000 });
    assert.deepEqual(esp32.after('fetch("http://a.test/")'), []);
    page.connected = false;
    assert.deepEqual(esp32.after("", 9000), ["error no response"]);
    assert.throws(() => esp32.after('fetch("http://a.test/")'), /Unable to create socket/);
    assert.deepEqual(esp8266.after('fetch("http://a.test/")'), ["error not found"]);
  });
});

describe("the MQTT broker", () => {
  const CONNECT = "\\x10\\x0d\\0\\x04MQTT\\x04\\x02\\0\\x3c\\0\\x01x";
  const open = (packets) =>
    `var socket = require("net").connect({host: "b.test", port: 1883}, function () { socket.write("${packets}"); });
    follow(socket, "data end close")`;

  it("answers with the standard's bytes, and hangs up on a stranger or on nonsense", () => {
    const { attach, after } = onAir();
    attach.mqtt("b.test");
    assert.deepEqual(
      after(open(`${CONNECT}\\x82\\x06\\0\\x07\\0\\x01#\\0`)).map((each) => each.slice(-4)),
      ["\x20\x02\0\0", "\x03\0\x07\0"],
    );
    assert.deepEqual(after(open("GET / HTTP/1.0".repeat(9))), ["end", "close"]);
    attach.mqtt("b.test", { username: "me", password: "secret" });
    assert.deepEqual(after(open(CONNECT)), ["data \x20\x02\0\x04", "end", "close"]);
  });

  it("says nothing to a program that has been reset", () => {
    const { sim, attach, after } = onAir();
    const broker = attach.mqtt("b.test");
    after(`${open(`${CONNECT}\\x82\\x06\\0\\x07\\0\\x01#\\0`)}; socket.on("close", function () { throw "stale"; })`);
    assert.deepEqual(broker.subscriptions, ["#"]);
    sim.powerCycle();
    sim.advance(100);
    assert.deepEqual(broker.subscriptions, []);
  });

  describeWith(ESPRUINO_DOCS, "ESPRUINO_DOCS", "with the official module", () => {
    function connected() {
      const world = onAir({ modules: { MQTT: fs.readFileSync(`${ESPRUINO_DOCS}/modules/MQTT.js`, "latin1") } });
      const broker = world.attach.mqtt("b.test", { username: "me", password: "secret" });
      const log = world.after(`var mqtt = require("MQTT").connect({host: "b.test", username: "me", password: "secret"});
        follow(mqtt, "connected disconnected error ping_reply").on("message", function (topic, text) { log.push(topic + "=" + text); })`);
      assert.deepEqual(log, ["connected"]);
      return { ...world, broker };
    }

    it("passes on what matches, retained or long or not ASCII", () => {
      const { broker, after } = connected();
      broker.publish("desk/old", "kept", { retain: true });
      assert.deepEqual(after('mqtt.subscribe(["desk/#", "+/power"])'), ["desk/old=kept"]);
      for (const topic of ["desk", "desks", "oven/power", "oven/power/max", "$SYS/power", "desk/power"])
        broker.publish(topic, 21.5);
      broker.publish("desk/é", "ż".repeat(400));
      assert.deepEqual(after(""), ["desk=21.5", "oven/power=21.5", "desk/power=21.5", `desk/é=${"ż".repeat(400)}`]);
      after('mqtt.unsubscribe("desk/#")');
      assert.deepEqual(broker.subscriptions, ["+/power"]);
    });

    it("takes messages of each quality, answers pings, and can go and come back", () => {
      const { broker, after } = connected();
      const publish =
        'mqtt.on("pubcomp", function () { log.push("complete"); }); [0, 1, 2].forEach(function (qos) { mqtt.publish("t", qos, {qos: qos}); })';
      assert.deepEqual(after(publish, 40000), ["complete", "ping_reply"]);
      assert.deepEqual(
        broker.messages,
        ["0", "1", "2"].map((message) => ({ topic: "t", message })),
      );
      broker.connected = false;
      assert.deepEqual(after(""), ["disconnected"]);
      broker.connected = true;
      assert.deepEqual(after("mqtt.connect()"), ["connected"]);
    });
  });
});
