# shellcheck shell=bash
# Completion for inlay and inlay-cli. The verbs and options come from the programs' own help.

_inlay() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command=("$1") words

  # Bash makes three words of --paper=a4.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  [[ $1 != *inlay-cli ]] || command+=("${COMP_WORDS[1]}")

  if [[ $1 == *inlay-cli && $COMP_CWORD == 1 ]]; then
    words="--help --version $(LC_ALL=C "$1" --help | sed -n '/^  inlay-cli/d; s/^  \([a-z]\+\).*/\1/p')"
  elif [[ $word == -* ]]; then
    words=$(LC_ALL=C "${command[@]}" --help 2>/dev/null | sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p')
  elif [[ $before == reproduce ]]; then
    words="all $(LC_ALL=C "$1" methods | sed -n '/^inlay:/d; s/^\([a-z]*\):.*/\1/p')"
  elif [[ $before == --method ]]; then
    words=$(LC_ALL=C "$1" methods | sed -n 's/^\([a-z]*\):.*/\1/p')
  elif [[ $before =~ ^--[a-z-]+$ ]]; then
    words=$(LC_ALL=C "${command[@]}" --help 2>/dev/null |
      sed -n "s/^  $before=\([a-z][a-z0-9|-]*\) .*/\1/p" | tr '|' ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$word")
}

complete -o default -F _inlay inlay inlay-cli
