appId: app.inlay.desktop
productName: Inlay
copyright: The Inlay authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  output: release

extraMetadata:
  main: dist/electron-main.js
  desktopName: inlay.desktop
  # A .deb must name a home page. Put the real one here when there is one.
  homepage: https://inlay.invalid

# This runtime is static, so the AppImage needs no FUSE 2, which Ubuntu no longer installs.
toolsets:
  appimage: 1.0.3

files:
  - dist/**
  - '!dist/types'
  - resources/examples/**
  - resources/icons/512x512.png
  # What is never loaded: packages that the build has bundled, sources, and other systems' binaries.
  - '!node_modules/{zod,commander,flatbush,flatqueue,node-addon-api}'
  - '!node_modules/**/*.map'
  - '!node_modules/better-sqlite3/{deps,src}'
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}).node'
  - '!node_modules/dejavu-fonts-ttf/ttf/!(DejaVuSans|DejaVuSans-Bold).ttf'
  - '!node_modules/pdfkit/js/pdfkit.{standalone.js,browser.mjs}'
  - '!node_modules/@e965/xlsx/{xlsx.mjs,dist/xlsx.*,dist/*.mjs}'

# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false

# SQLite's binary and the engine's worker threads need real files, and so does whatever the engine imports.
asarUnpack:
  - dist/*.{js,wasm}
  - dist/package.json
  - node_modules/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping fuses breaks the ad-hoc signature that Apple silicon insists on.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: inlay
    name: Inlay project
    description: Inlay project
    mimeType: application/x-inlay-project
    role: Editor
  - ext: inlay-library
    name: Inlay library
    description: Inlay library
    mimeType: application/x-inlay-library
    role: Editor

linux:
  # Only the .deb installs an AppArmor profile, which Chromium's sandbox needs on Ubuntu 24.04, and file types.
  target: [deb, AppImage, tar.gz]
  # The .deb links this into /usr/bin, where `inlay` may be the command.
  executableName: inlay-desktop
  maintainer: The Inlay authors
  icon: resources/icons
  category: Engineering
  syncDesktopName: true

win:
  target: nsis
  icon: resources/icons/1024x1024.png

nsis:
  oneClick: false
  # File associations are registered for the whole machine.
  perMachine: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  icon: resources/icons/1024x1024.png
  category: public.app-category.productivity
