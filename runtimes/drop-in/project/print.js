console.log(require("./program"));
