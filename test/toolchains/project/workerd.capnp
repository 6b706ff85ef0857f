using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(
    name = "smoke",
    worker = (
      compatibilityDate = "2026-01-01",
      modules = [
        (name = "worker.js", esModule = embed "worker.js"),
        (name = "core.js", esModule = embed "core.js"),
        (name = "millrace", esModule = embed "node_modules/millrace/dist/index.js"),
        (name = "millrace/compile", esModule = embed "node_modules/millrace/dist/compile.js"),
      ],
    ),
  )],
);
