title: Scheduling When Job Times Change
author: ""
exclude_patterns: [_build, .venv, .runtime, web, "**.ipynb_checkpoints"]

# The book's address on GitHub, for the Binder and source links. Left empty, it is taken from a GitHub
# remote of the checkout; with none known, the links are left out.
repository:
  url: ""
  branch: main

execute:
  execute_notebooks: cache
  stderr_output: error

parse:
  myst_enable_extensions: [dollarmath]

sphinx:
  recursive_update: true
  local_extensions:
    tools.book: .
  config:
    # Jupyter Book's default list, less what needs a network or is not used.
    extensions:
      - sphinx_comments  # unused, but Jupyter Book always configures it
      - sphinx_copybutton
      - myst_nb
      - jupyter_book
      - sphinx_external_toc
      - sphinx_book_theme
      - sphinx.ext.autodoc
      - tools.book
    # Where Run fetches Python from. Left empty, it is Pyodide's CDN, at the version that tools/runtime.toml pins.
    python_runtime: ""
    include_patterns: ["chapters/**"]
    html_title: Scheduling When Job Times Change
    html_static_path: [chapters/_static]
    html_css_files: [book.css]
    html_js_files: [problem-map.js]
    html_show_copyright: false
    html_context: {default_mode: auto}
    html_theme_options:
      home_page_in_toc: true
      navbar_persistent: []
      footer_content_items: []
      search_bar_text: Search the book
      use_fullscreen_button: false
      show_toc_level: 1
    mathjax_path: mathjax/tex-chtml-full.js
    mathjax3_config:
      options: {enableMenu: false}
      tex: {packages: {"[-]": [noundefined]}}  # a mistyped command is an error that the browser tests see
    default_role: code  # docstrings mark code with single backticks
    autodoc_typehints: none
    add_module_names: false
    toc_object_entries: false
    myst_heading_anchors: 3
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
