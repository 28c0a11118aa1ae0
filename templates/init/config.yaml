# Settings for rehelp. Paths start from this file's folder.

input:
  - content

# title: Our manuals
# siteUrl: https://example.org/help/
# defaultLanguage: en

# exclude:
#   - drafts
#   - '*.txt'

# files:
#   CALC.HLP:
#     language: ru
#     encoding: windows-1251
#     name: calculator
#     group: Accessories
#     order: 1
#     description: Sums, scientific and statistical.

# edits: corrections
# replace:
#   - from: www.old.example
#     to: www.new.example

# translations:
#   - [MANUAL.HLP, HANDBUCH.HLP]

# look: original
# stylesheet: extra.css
# templates: layouts

# downloads: true
# originals: true
# logo: logo.svg
# intro: intro.md
# links:
#   - label: Our product
#     url: https://example.org/
# static: public
