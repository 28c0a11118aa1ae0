"""Lets MkDocs build the language folders beside mkdocs.yml, which `docs_dir` cannot name."""

import os
import re

PAGES = re.compile(r"index\.md$|[a-z]{2,3}(-\w+)*/")


def on_config(config):
    config["docs_dir"] = os.path.dirname(os.path.abspath(config["config_file_path"]))
    return config


def on_files(files, config):
    """Leaves out what else is in the folder: the settings, and earlier builds."""

    def is_wanted(file):
        is_from_theme = file.abs_src_path != os.path.join(config["docs_dir"], file.src_path)
        return is_from_theme or PAGES.match(file.src_uri)

    return type(files)([file for file in files if is_wanted(file)])
