web: epura run
worker: epura worker
