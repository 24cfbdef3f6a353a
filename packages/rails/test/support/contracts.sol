// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

// Tokens that behave as real ones do, well or badly. Anybody may mint.
abstract contract Book {
    event Transfer(address indexed from, address indexed to, uint256 value);

    string public constant symbol = "USDT";
    uint8 public immutable decimals;
    mapping(address => uint256) public balanceOf;
    mapping(address => bool) public isBlocked;

    constructor(uint8 places) {
        decimals = places;
    }

    function mint(address to, uint256 value) external {
        balanceOf[to] += value;
        emit Transfer(address(0), to, value);
    }

    function blockAddress(address who) external {
        isBlocked[who] = true;
    }

    function move(address to, uint256 value) internal {
        require(!isBlocked[to], "blocked");
        balanceOf[msg.sender] -= value;
        balanceOf[to] += value;
        emit Transfer(msg.sender, to, value);
    }
}

contract Standard is Book {
    constructor(uint8 places) Book(places) {}

    function transfer(address to, uint256 value) external returns (bool) {
        move(to, value);
        return true;
    }
}

// Returns nothing, like USDT on Ethereum.
contract Silent is Book(6) {
    function transfer(address to, uint256 value) external {
        move(to, value);
    }
}

// Always returns false. It moves the money all the same, unless the recipient is blocked.
contract Gloomy is Book(6) {
    function transfer(address to, uint256 value) external returns (bool) {
        if (!isBlocked[to]) move(to, value);
        return false;
    }
}

// Pays on behalf of its caller, and takes no plain payment itself.
contract Forwarder {
    function share(address payable[] calldata recipients) external payable {
        for (uint256 i = 0; i < recipients.length; i++) recipients[i].transfer(msg.value / recipients.length);
    }

    function shareToken(Book token, address[] calldata recipients, uint256 value) external {
        for (uint256 i = 0; i < recipients.length; i++) token.mint(recipients[i], value);
    }

    // Succeeds, although the payment inside it is undone.
    function feint(address payable to) external payable {
        try this.payAndRevert{value: msg.value}(to) {} catch {}
    }

    function payAndRevert(address payable to) external payable {
        to.transfer(msg.value);
        revert();
    }
}

// Pays, and then destroys itself with nothing left. anvil's trace, like reth's, shows the payment's value twice.
contract SelfDestructor {
    function pay(address payable to) external payable {
        to.transfer(msg.value);
        selfdestruct(payable(address(this)));
    }
}

// Logs the whole amount, and keeps a tenth of it.
contract Taxing is Book(6) {
    function send(address to, uint256 value) external {
        balanceOf[to] += value - value / 10;
        emit Transfer(msg.sender, to, value);
    }
}

// The two functions of Multicall3 that read balances.
contract Multicall {
    struct Call {
        address target;
        bool allowFailure;
        bytes data;
    }

    struct Result {
        bool success;
        bytes data;
    }

    function aggregate3(Call[] calldata calls) external returns (Result[] memory results) {
        results = new Result[](calls.length);
        for (uint256 i = 0; i < calls.length; i++) {
            (results[i].success, results[i].data) = calls[i].target.call(calls[i].data);
            require(results[i].success || calls[i].allowFailure);
        }
    }

    function getEthBalance(address owner) external view returns (uint256) {
        return owner.balance;
    }
}
