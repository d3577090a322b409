import { pause as _mlog_pause, resume as _mlog_resume, inText as _mlog_inText, inFormat as _mlog_inFormat, at as _mlog_at, child as _mlog_child, childData as _mlog_childData, sites as _mlog_sites, enter as _mlog_enter } from "@mlog/runtime/v1";
var _mlogSites;
function _mlogSite(index) {
  return (_mlogSites || (_mlogSites = _mlog_sites({
    logger: "src/shop",
    file: "src/shop.mjs",
    level: "debug"
  }, [["debug", 8, "ids", void 0, void 0, true], ["info", 15], ["debug", 16], ["debug", 19, "<Anon>", void 0, ".forEach()"], ["debug", 12, "login", {
    pw: ["password"]
  }], ["debug", 23, "<Anon>", void 0, "withTask(\"job\")"]], function (off) {
    _mlogOff = off;
  })))[index];
}
var _mlogOff;
function _mlogEnter(index, args) {
  return _mlog_enter(_mlogSite(index), args);
}
import { annotate, configure, getLogger, withTask } from "@mlog/runtime";
configure({
  redact: ["password"],
  appenders: [{
    type: "File",
    fileName: "out.jsonl"
  }]
});
const db = getLogger("db").with({
  pool: 1
});
const passedOn = _mlog_child("src/shop", false, {
  service: "shop"
});
function* ids() {
  var _mlogCall = _mlogOff === true ? void 0 : _mlogEnter(0, {});
  try {
    _mlog_resume(_mlogCall, yield _mlog_pause(_mlogCall, 1, 9));
  } catch (_mlogError) {
    _mlogCall?.fail(_mlogError);
    throw _mlogError;
  } finally {
    _mlogCall?.exit();
  }
}
async function login({
  user,
  password: pw
}) {
  var _mlogCall = _mlogOff === true ? void 0 : _mlogEnter(4, {
      user: user,
      pw: pw
    }),
    _mlogResult;
  try {
    const log = _mlog_childData({
      user
    });
    const password = _mlog_resume(_mlogCall, await _mlog_pause(_mlogCall, pw, 14));
    _mlogSite(1)?.logWith(log, `login ${_mlog_inText(user, "user")} with ${_mlog_inText(password, "password")}`);
    _mlogSite(2)?.logWith(log.with({
      step: 2
    }), `${_mlog_inFormat(user, "user")} is %d%% done`, 50);
    _mlog_at(db, "warn", "src/shop.mjs", 17)?.("slow query");
    [passedOn].forEach(logger => {
      var _mlogCall = _mlogOff === true ? void 0 : _mlogEnter(3, {
          logger: logger
        }),
        _mlogResult;
      try {
        _mlogResult = logger.info("passed on");
      } catch (_mlogError) {
        _mlogCall?.abort(_mlogError);
        throw _mlogError;
      }
      _mlogCall?.exit();
      return _mlogResult;
    });
    _mlogResult = [...ids()].length;
  } catch (_mlogError) {
    _mlogCall?.abort(_mlogError);
    throw _mlogError;
  }
  return _mlogCall?.settle(_mlogResult) ?? _mlogResult;
}
const total = await withTask("job", {
  jobId: 7
}, () => {
  var _mlogCall = _mlogOff === true ? void 0 : _mlogEnter(5, {}),
    _mlogResult;
  try {
    annotate({
      attempt: 1
    });
    _mlogResult = login({
      user: "%s ada",
      password: "hunter2"
    });
  } catch (_mlogError) {
    _mlogCall?.abort(_mlogError);
    throw _mlogError;
  }
  _mlogCall?.exit();
  return _mlogResult;
});
console.log(total);
