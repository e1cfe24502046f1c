# The hook runs the project's own script, so it uses the same tools and versions as CI.
repos:
  - repo: local
    hooks:
      - id: lint
        name: scripts/lint
        entry: scripts/lint
        language: system
        files: \.(py|pl|plt)$
        require_serial: true
