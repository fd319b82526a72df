# packaging/dist runs nfpm in the folder that it made the Linux archive from.
name: eddy
version: ${VERSION}
arch: ${ARCH}
section: devel
priority: optional
maintainer: Eddy maintainers <maintainers@users.noreply.eddy.example>
homepage: https://github.com/eddy/eddy
license: MIT
description: |
  routed UI events for programs with many windows
  Eddy dispatches tunnelling and bubbling events as WPF and Uno do, with each
  window as an actor. This package has the eddy command, which plays, checks
  and inspects scenarios and is the daemon. It also has the load test, the
  manual and the examples.
scripts:
  postinstall: postinst
  preremove: prerm
contents:
  - {src: eddy, dst: /usr/bin/eddy}
  - {src: eddy.service, dst: /usr/lib/systemd/user/eddy.service}
  - {src: man/*, dst: /usr/share/man/man1/}
  - {src: completions/eddy.bash, dst: /usr/share/bash-completion/completions/eddy}
  - {src: completions/eddy.zsh, dst: /usr/share/zsh/vendor-completions/_eddy}
  - {src: completions/eddy.fish, dst: /usr/share/fish/vendor_completions.d/eddy.fish}
  - {src: scenario.schema.json, dst: /usr/share/eddy/scenario.schema.json}
  - {src: LICENSE, dst: /usr/share/doc/eddy/copyright}
  - {src: THIRD-PARTY-LICENSES, dst: /usr/share/doc/eddy/THIRD-PARTY-LICENSES}

  # The manual and the examples, laid out as in the repository.
  - {src: README.md, dst: /usr/share/doc/eddy/README.md}
  - {src: copyright, dst: /usr/share/doc/eddy/LICENSE, type: symlink}
  - {src: docs, dst: /usr/share/doc/eddy/docs, type: tree}
  - {src: examples, dst: /usr/share/doc/eddy/examples, type: tree}
  - {src: daemon, dst: /usr/share/doc/eddy/daemon, type: tree}

  # postinst gives these the name loadtest.
  - {src: loadtest, dst: /usr/bin/eddy-loadtest}
  - {src: loadtest.1eddy.gz, dst: /usr/share/man/man1/eddy-loadtest.1.gz, type: symlink}
  - {src: completions/loadtest.*sh, dst: /usr/share/eddy/completions/}
