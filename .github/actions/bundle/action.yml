name: Bundle
description: Builds the folder that runs without Python, for this system, and uploads it.

runs:
  using: composite
  steps:
    - uses: actions/setup-python@v6
      with:
        python-version: "3.12"
    # An artifact of the folder itself would lose the programs' permissions and links.
    - shell: bash
      run: |
        python -m pip install -e ".[bundle]"
        python packaging/bundle.py
        tar -C dist -czf "dist/Hyphenator-$RUNNER_OS-$RUNNER_ARCH.tar.gz" Hyphenator
    - uses: actions/upload-artifact@v6
      with:
        name: Hyphenator-${{ runner.os }}
        path: dist/*.tar.gz
        if-no-files-found: error
