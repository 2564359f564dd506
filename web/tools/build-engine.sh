#!/usr/bin/env bash
# Compiles web/engine to WebAssembly, and writes it with its JavaScript to web/generated.
set -euo pipefail
cd "$(dirname "$0")/../.."

target=wasm32-unknown-unknown
folder=$PWD/target/web
build=(cargo build --locked --package agendum-web --profile web --target "$target" --target-dir "$folder")

# Debian has a Rust compiler with its library's source, from which Cargo can build the missing target.
# It is unpacked and not installed, so that rustup's Cargo stays the default.
unpack_debians_rust() {
    local library
    library=$(apt-cache depends libstd-rust-web-dev | grep -oE 'libstd-rust-web-[0-9.]+' | sort -u)
    rm -rf "$folder/packages" && mkdir -p "$folder/packages"
    (cd "$folder/packages" && apt-get download -qq rustc-web cargo-web rust-web-src libstd-rust-web-dev "$library")
    for package in "$folder"/packages/*.deb; do
        dpkg --extract "$package" "$folder/packages/root"
    done
    mv "$folder/packages/root" "$folder/debian"
    rm -r "$folder/packages"
}

build_with_debians_rust() {
    local root=$folder/debian linker
    linker=$(compgen -c wasm-ld | sort --version-sort | tail -n 1)
    [ -d "$root" ] || unpack_debians_rust
    PATH=$root/usr/bin:$PATH LD_LIBRARY_PATH=$root/usr/lib/$(uname -m)-linux-gnu:$root/usr/lib \
        RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker \
        "${build[@]}" -Zbuild-std=std,panic_abort
}

if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
    "${build[@]}"
elif compgen -c wasm-ld >/dev/null && apt-cache show rustc-web >/dev/null 2>&1; then
    build_with_debians_rust
else
    echo "Rust lacks the target $target: run \`rustup target add $target\`, or see web/README.md." >&2
    exit 1
fi

module=$folder/$target/web/agendum_web.wasm
if [ ! web/generated/engine_bg.wasm -nt "$module" ]; then
    # It runs once, so optimising it would take longer than it saves.
    cargo run --locked --package agendum-web-bindings --target-dir "$folder/bindings" \
        --config profile.dev.opt-level=0 -- "$module" web/generated
fi
