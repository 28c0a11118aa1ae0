"""Lets a book's index.html answer `?context=1001`, by the `context_ids` in its topics' front matter."""

import json

from mkdocs.utils import get_relative_url

SCRIPT = """<script>{
  const to = %s[Number(new URLSearchParams(location.search).get('context')) >>> 0];
  if (to && /[?&]context=(-?\\d|0x)/.test(location.search)) location.replace(to);
}</script>"""

books = {}


def numbers_in(fields):
    written = fields.get("context_ids") if isinstance(fields, dict) else None
    for number in written if isinstance(written, list) else [written]:
        if isinstance(number, int):
            yield number & 0xFFFFFFFF


def folder_of(page):
    return page.file.src_uri.rpartition("/")[0]


def on_pre_build(config):
    books.clear()


def on_page_markdown(markdown, page, config, files):
    if folder_of(page):
        places = books.setdefault(folder_of(page), {})
        for number in numbers_in(page.meta):
            places[number] = (page.url, "")
        for anchor, fields in (page.meta.get("anchors") or {}).items():
            for number in set(numbers_in(fields)) & set(numbers_in(page.meta)):
                places[number] = (page.url, f"#{anchor}")


def on_post_page(output, page, config):
    """The home page of a lone book answers for it."""
    if page.file.name != "index":
        return output
    places = books.get(folder_of(page), next(iter(books.values())) if len(books) == 1 else {})
    urls = {key: get_relative_url(url, page.url) + anchor for key, (url, anchor) in places.items()}
    script = SCRIPT % json.dumps(urls).replace("<", "\\u003c")
    return output.replace("</head>", script + "</head>", 1) if urls else output
