# fish completion for fls; fls.tools.Completions fills in the lists and says what they hold.

# Prints each letter that makes a valid filter of FILTER, after the text TYPED.
function __fls_letters -a filter typed
    for letter in @LETTERS@
        string match -qr -- '@INVALID@' "$filter"(string sub -l 1 -- $letter)
        or printf '%s%s\n' "$typed" (string replace -- : \t $letter)
    end
end

# What fish offers for a command that it does not know: files, also after ~ or a variable.
function __fls_files -a token
    complete -C "__fls_unknown_command $token"
end

function __fls_complete
    set -l options @OPTIONS@
    set -l rivals @RIVALS@
    set -l value_options @VALUE_OPTIONS@
    set -l file_options @FILE_OPTIONS@
    set -l values @VALUES@
    set -l ls ls
    test -z "$FLS_LS"; or set ls $FLS_LS
    if command -q -- $ls; and command $ls --version 2>/dev/null | string match -qr 'coreutils\) \d'
        set -a options @GNU_OPTIONS@
        set -a value_options @GNU_VALUE_OPTIONS@
    end

    set -l wants_filter yes
    set -l wants_options yes
    set -l wants_names yes
    set -l kind '*'
    set -l option ''
    set -l excluded
    for word in (commandline -opc)[2..]
        if test -n "$option"
            set option ''
        else if test $wants_options = no; or not string match -qr -- '^-.' $word
            set wants_filter no
        else if contains -- $word --
            set wants_filter no
            set wants_options no
        else
            contains -- $word $value_options; and set option $word
            string match -q -- '--stdin*' $word; and set wants_names no
            string match -qr -- '^--(inside|deep(=.*)?)$' $word; and set kind '*/'
            for group in $rivals
                set -l members (string split -- ' ' $group)
                contains -- $word $members; and set -a excluded $members
            end
        end
    end

    set -l token (commandline -ct)
    set -l lead ''
    if test $wants_options = yes -a -z "$option"; and string match -q -- '--*=*' "$token"
        set option (string split -f1 -- = $token)
        set lead $option=
        set token (string split -m1 -f2 -- = $token)
    end
    set -l typed (string unescape -- "$token")

    if contains -- $option --not
        __fls_letters "^"(string replace -a -- , ^ "$typed") "$lead$typed"
    else if contains -- $option --owner
        set -l before (string match -r -- '^.*:|^[!^]?' "$typed")
        set -l names __fish_complete_users
        string match -q -- '*:' "$before"; and set names __fish_complete_groups
        string join \n -- "$lead$before"($names)
    else if contains -- $option $file_options
        string join \n -- $lead(__fls_files "$token")
    else if test -n "$option"
        string replace -f -- $option= $lead $values
    else if test $wants_options = yes; and string match -q -- '-*' "$typed"
        for offer in $options
            contains -- (string split -f1 -- : $offer) $excluded
            or string replace -- : \t $offer
        end
    else
        set -l files
        test $wants_names = no; or set files (__fls_files "$token" | string match -- $kind)
        string join \n -- $files
        # Filters would bury the files, so they are offered only for an empty word or if no file fits.
        if test -n "$typed"; and string match -q -- "$typed*" '' $files
            set wants_filter no
        end
        test $wants_filter = no; or __fls_letters "$typed" "$typed"
    end
end

complete -c fls -f -a '(__fls_complete)'
complete -c fls-jvm -f -a '(__fls_complete)'
