//! Where the results go, and what a failure leaves behind.

use crate::files::png;
use crate::run::{Folder, text};

const BYTES: [u8; 3] = [1, 2, 3];

fn folder() -> Folder {
    let folder = Folder::with(&png::rgb(1, &[BYTES]));
    folder.write("old", b"old contents");
    folder
}

#[test]
fn an_output_is_replaced_and_nothing_else_is_left() {
    let folder = folder();
    folder.succeed("in -f rgb888 -o old --preview seen");
    assert_eq!(folder.read("old"), BYTES);
    assert_eq!(folder.names(), ["in", "old", "seen"]);
}

#[test]
fn a_bad_place_for_either_result_stops_both() {
    let folder = folder();
    for (outputs, blamed, cause) in [
        ("-o ./in", "./in", "it is the input file"),
        ("-o old --preview in", "in", "it is the input file"),
        (
            "-o old --preview ./old",
            "./old",
            "it is named for two outputs",
        ),
        (
            "-o new --preview ./new",
            "./new",
            "it is named for two outputs",
        ),
        ("-o - --preview -", "-", "it is named for two outputs"),
        (
            "-o old --preview no/seen",
            "no/seen",
            "its directory does not exist",
        ),
        ("-o . --preview old", ".", "it is a directory"),
        ("-o old --preview new/", "new/", "it names a directory"),
    ] {
        let message = folder.fail(&format!("in -f rgb888 {outputs}"));
        assert_eq!(message, format!("error: {blamed}: cannot write: {cause}\n"));
        assert_eq!(folder.read("old"), b"old contents");
        assert_eq!(folder.read("in"), png::rgb(1, &[BYTES]));
    }
}

#[test]
fn bytes_on_standard_output_move_the_text_to_standard_error() {
    let output = folder().succeed("./in -f rgb888 -o -");
    assert_eq!(output.stdout, BYTES);
    assert!(text(&output.stderr).contains(r#"include_bytes!("in.bin")"#));
}

#[cfg(unix)]
mod unix {
    use std::fs;
    use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn a_link_is_written_through() {
        let folder = folder();
        for (link, target) in [("link", "old"), ("dangling", "new")] {
            symlink(target, folder.path(link)).unwrap();
            folder.succeed(&format!("in -f rgb888 -o {link}"));
            assert!(folder.path(link).is_symlink());
            assert_eq!(folder.read(target), BYTES);
        }
        symlink("loop", folder.path("loop")).unwrap();
        assert!(folder.fail("in -f rgb888 -o loop").contains("cannot write"));
    }

    #[test]
    fn a_link_to_the_input_is_refused() {
        let folder = folder();
        symlink("in", folder.path("soft")).unwrap();
        fs::hard_link(folder.path("in"), folder.path("hard")).unwrap();
        for args in ["in -o soft", "soft -o in", "in -o hard"] {
            assert!(
                folder
                    .fail(&format!("{args} -f rgb888"))
                    .contains("it is the input file")
            );
        }
    }

    #[test]
    fn modes_are_kept_and_respected() {
        let folder = folder();
        let mode = |name| {
            fs::metadata(folder.path(name))
                .unwrap()
                .permissions()
                .mode()
                & 0o777
        };
        let set = |mode| fs::set_permissions(folder.path("old"), fs::Permissions::from_mode(mode));
        set(0o640).unwrap();
        folder.succeed("in -f rgb888 -o old --preview new");
        assert_eq!((mode("old"), mode("new")), (0o640, mode("in")));
        set(0o440).unwrap();
        assert!(
            folder
                .fail("in -f rgb332 -o old")
                .contains("it is read-only")
        );
    }

    #[test]
    fn redirected_standard_output_is_not_replaced() {
        let folder = folder();
        assert_eq!(folder.succeed("in -f rgb888 -o /dev/stdout").stdout, BYTES);
        let log = fs::File::options()
            .append(true)
            .open(folder.path("old"))
            .unwrap();
        folder
            .command("in -f rgb888 -o /dev/stdout")
            .stdout(log)
            .output()
            .unwrap();
        assert_eq!(folder.read("old"), b"old contents\x01\x02\x03");
    }

    #[test]
    fn a_named_pipe_stays_one() {
        let folder = folder();
        let pipe = folder.path("pipe");
        assert!(
            Command::new("mkfifo")
                .arg(&pipe)
                .status()
                .unwrap()
                .success()
        );
        let reader = std::thread::spawn(|| fs::read(pipe).unwrap());
        folder.succeed("in -f rgb888 -o pipe");
        assert!(
            fs::metadata(folder.path("pipe"))
                .unwrap()
                .file_type()
                .is_fifo()
        );
        assert_eq!(reader.join().unwrap(), BYTES);
    }

    #[test]
    fn a_preview_that_fails_while_it_is_written_leaves_the_output() {
        let folder = folder();
        // Nothing gives this away in advance, but a socket cannot be opened as a file.
        let _socket = std::os::unix::net::UnixListener::bind(folder.path("socket")).unwrap();
        let message = folder.fail("in -f rgb888 -o old --preview socket");
        assert!(message.starts_with("error: socket: cannot write: "));
        assert_eq!(folder.read("old"), b"old contents");
    }
}
