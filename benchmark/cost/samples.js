// The small programs that the prices are fitted on. Each is the body of a function, and may use what SETUP declares.

const SETUP =
  `var g=3,x=1.5,u,s="hello",long="0123456789".repeat(20),csv="12,345,6.5,abc,,7",list=[1,2,3,4,5,6,7,8],big=[],words="one two three four five six".split(" "),
bytes=new Uint8Array(80),o={a:1,b:2,speed:3,inner:{c:4}},wide={},when=new Date(1709622489000),json='{"a":1,"list":[1,2,3],"name":"pump","t":21.5}';
for(u=0;u<200;u++)big.push(u);for(u=0;u<30;u++)wide["k"+u]=u;u=void 0;
function none(){;}function one(a){return a}function three(a,b,c){var d=a+b;return d+c}function early(a){if(a)return 1;a=a+1;a=a*2+g;a=one(a)+one(a);return a}
function Point(a,b){this.x=a,this.y=b}Point.prototype.sum=function(){return this.x+this.y};var point=new Point(1,2);
var deep=function(a){return function(b){return function(c){return function(){return a+b+c}}}}(1)(2)(3);
var deeper=function(a){return function(b){return function(c){return c}}}(1)(2);
var store=require("Storage"),last=7;`.replaceAll("\n", "");

const lines = (text) => text.trim().split(/\s*\n\s*/);

const SAMPLES = lines(String.raw`
  ;;;;;;
  1;2;3;
  1,2,3,4
  1.5;2.25
  "a";"b"
  "a longer piece of text for a row"
  g;g
  last;last
  Math;E
  A0;B15
  digitalWrite;isNaN
  var a
  var a=1,b=2,c=3
  var aLongerName=1,anotherLongName=aLongerName
  var a=1;a=2;a=3
  var a=1;a++;a++
  var a=1;a+=2;a*=3
  g=3
  1+2;3*4;5-6
  g*g+g-g
  x*x+x/3
  g&1|g<<2
  g<4;g===3;g!=2
  s=="hello";s<"z"
  !g;-g;!!u
  typeof g=="number"
  list instanceof Array
  "b"in o
  ((((g))))
  g&&g&&g
  u&&(g=g+1,one(g),o.a=list[2]+three(1,2,3))
  g||"a longer piece of text for a row"
  g?1:one(2)+one(3)
  u?one(2)+o.a:4
  if(g){g}
  if(u){g=g+1;one(g);o.a=list[2]+three(1,2,3);one("some text")}
  if(u)g=g+1,one(g),o.a=list[2]+three(1,2,3);else g
  for(var i=0;i<10;i++);
  for(var i=0,t=0;i<10;i++){t+=i*2}
  for(var i=0;i<0;i++){g=g+1;one(g);o.a=list[2]+three(1,2,3)}
  var i=10;while(i--){if(i&1)continue;g;g;g}
  var i=0;do i++;while(i<5);
  for(var k in o)k
  switch(g){case 1:one(1);break;case 2:one(2);break;case 3:one(3);break;case 4:one(4);break;default:one(5)}
  try{g}catch(e){one(e)}
  try{throw 1}catch(e){e}
  none()
  one(1)
  three(1,2,3)
  early(1)
  early(0)
  three()
  none(1,2,3)
  deep()
  deeper(1)
  point.sum;point.sum
  Math.max(1,2,3,4,5)
  one.call(o,1);three.apply(o,[1,2,3])
  one.bind(o,1)
  (function(){})
  (function(a,b){return a+b*g+one(a)})
  (function(a){return a})(1)
  new Point(1,2)
  point.sum()
  point.x;point.y
  o.a;o.speed
  o.inner.c
  o.a=1;o.b=2
  o.missing
  wide.k29
  o["a"+""];wide["k"+15]
  ({})
  ({a:1,b:2,c:3})
  ({time:g,temperature:x,name:s,on:true,next:null})
  [];[]
  [1,2,3,4,5,6,7,8]
  list[0];list[7]
  big[100]
  big[199]=199
  list[20]
  list.length;s.length
  big.length
  bytes.length
  Math.PI
  long.length
  bytes[3];bytes[70]
  bytes[3]=4
  s[1];s[4]
  long[150]
  s+s
  s+" "+g
  "t="+x
  ""+21.37
  long+s
  var t="";t+=s;t+=s;t+="abc"
  s.charCodeAt(1)
  long.charCodeAt(150)
  s.substr(1,2)
  long.slice(20,120)
  s.indexOf("o")
  long.indexOf("x")
  s.padEnd(20)
  s.toUpperCase()
  " a b ".trim()
  s.repeat(10)
  csv.split(",")
  csv.replace(",",";")
  s.startsWith("he")
  String.fromCharCode(65)
  String(g);String(x)
  g.toString(16)
  x.toFixed(2)
  parseInt("123");Number("45")
  parseFloat("21.5")
  /l+o/.test(s)
  /[^0-9]/.test(long)
  csv.match(/[a-z]+/)
  csv.replace(/,/g,";")
  s.replace(/[a-z]/g,one)
  csv.match(/[^\d:., ]+|[\d:., ]/g)
  s.replace(/Infinity|NaN|null|undefined|true|false/g," ")
  /^(\d+),(\d+)/.exec(csv)
  /[a-f]|[u-z]|[A-Z]+/.test(long)
  s.split("")
  long.split("9")
  list.push(1);list.pop()
  list.unshift(list.shift())
  big.push(big.shift())
  list.slice(2)
  big.slice(100)
  list.concat(list)
  list.indexOf(8)
  big.indexOf(-1)
  list.join()
  words.join(" ")
  list.forEach(none)
  list.map(one)
  list.filter(function(a){return a&1})
  list.reduce(function(a,b){return a+b},0)
  [5,2,8,1,9,3].sort(function(a,b){return a-b})
  Array.isArray(list)
  new Array(20).fill(0)
  Object.keys(o)
  Object.keys(list)
  Object.assign({},o)
  o.hasOwnProperty("a")
  new Uint8Array(8)
  new Uint8Array(1000)
  bytes.fill(1)
  bytes.set(list)
  E.toString(bytes)
  E.toUint8Array(long)
  E.CRC32(long)
  E.sum(big)
  Math.floor(x);Math.abs(g)
  Math.round(x)
  Math.min(g,x);Math.max(g,1)
  Math.sqrt(x)
  Math.sin(x)
  Math.atan(x);Math.tan(x)
  Math.log(x);Math.exp(x)
  Math.pow(x,2.2)
  Math.random()
  new Date(1709622489000)
  new Date(2024,3,5)
  when.getHours();when.getMinutes()
  when.getFullYear();when.getDate()
  when.toISOString()
  JSON.stringify(o)
  JSON.stringify(big)
  JSON.parse(json)
  clearTimeout(setTimeout(none,100))
  new Promise(function(done){o.done=done}).then(none);delete o.done
  o.emit("x",1)
  require("Storage")
  store.read("missing")
  store.getFree()
  store.write("f",s+last++)
  process.memory()
  Error("no")
  getTime()
  digitalWrite(A0,1)
  A0.set();A0.reset()
  digitalRead(A1)
  digitalWrite([A0,A1,A2,A3],5)
`);

/** Each calls `f` once, from inside something. */
const NESTINGS = lines(`
  f()
  return f()
  g;return f()
  return g+f()
  return f()+g
  return g&&f()
  return g?f():0
  return!f()
  return(f())
  return g*(g+f())
  u=f()
  var a=f()
  return one(f())
  return Math.abs(f())
  return new Point(f())
  return[f()]
  return{a:f()}
  return list[f()]
  if(g)f()
  if(g){f()}
  if(f());
  {f()}
  for(var i=0;i<1;i++)f()
  for(var i=0;i<1;i++){if(g){f()}}
  for(var k in[1])f()
  do{f()}while(0)
  try{f()}catch(e){}
  switch(g){case 3:f()}
  f.call()
  f.apply()
  [1].forEach(f)
  [1].map(function(){return f()})
`);

module.exports = { NESTINGS, SAMPLES, SETUP };
